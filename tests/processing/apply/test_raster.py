from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer

from support.algorithms import RecordingFeedback
from support.applying import (
    ORIGIN,
    ROTATION,
    files_limited_to,
    geometries,
    ground,
    memory_layer,
    read_raster,
    save_fit,
    save_points,
    save_raster,
    save_rubber_sheet,
    vertices,
)
from trigpoint.core.fitting import Distribution, Model
from trigpoint.layers.raster import warp
from trigpoint.layers.raster.display import restore_palette
from trigpoint.layers.raster.frame import open_raster, source_frame

pytestmark = pytest.mark.usefixtures("qgis_app")
COLUMNS, ROWS = 120, 80
BOX = (0, -ROWS, COLUMNS, 0)
ROUGH = (1000.0, 0.4, 0.3, 2000.0, 0.3, -0.4)


def marked(value=200, paper=10):
    pixels = np.full((ROWS, COLUMNS), paper, np.uint8)
    pixels[30, 50] = value
    return pixels


def mark_of(path):
    dataset, pixels = read_raster(path)
    row, column = np.unravel_index(pixels[0].argmax(), pixels[0].shape)
    return ground(dataset, column + 0.5, row + 0.5)[0]


@pytest.fixture
def transform(run, tmp_path):
    def transform(scan, fit, name="out.tif", **more):
        return run(
            "transformraster", INPUT=scan, TRANSFORMATION=fit, OUTPUT=tmp_path / name, **more
        )

    return transform


@pytest.fixture
def scan(tmp_path):
    return save_raster(tmp_path / "scan.tif", marked())


@pytest.fixture
def helmert(tmp_path):
    return save_fit(tmp_path / "helmert.json", BOX)[0]


@pytest.fixture
def rubber(tmp_path):
    return save_rubber_sheet(tmp_path / "rubber.json", box=BOX)[0]


@pytest.mark.parametrize("name", ["out.tif", "Blatt 1.ä.png", "out.vrt", "scan.tif"])
def test_a_linear_fit_only_sets_the_geotransform(transform, scan, helmert, name):
    result = transform(scan, helmert, name)
    dataset, pixels = read_raster(result["OUTPUT"])
    assert not result.warnings
    assert np.array_equal(pixels[0], marked())
    assert dataset.GetSpatialRef().GetAuthorityCode(None) == "4647"
    np.testing.assert_allclose(
        mark_of(result["OUTPUT"]), ORIGIN + 2 * ROTATION @ (50.5, -30.5), 0, 1e-6
    )


def test_a_jpeg_is_not_encoded_again(transform, tmp_path, helmert):
    scan = save_raster(tmp_path / "scan.jpg", marked(), ROUGH)
    output = Path(transform(scan, helmert, "out.jpg", SOURCE_FRAME=2)["OUTPUT"])
    assert output.read_bytes() == Path(scan).read_bytes()
    for _ in ("with the .aux.xml", "with the world file alone"):
        np.testing.assert_allclose(mark_of(output), ORIGIN + 2 * ROTATION @ (50.5, -30.5), 0, 1e-6)
        output.with_suffix(".jpg.aux.xml").unlink(missing_ok=True)


CASES = [(Model.AFFINE, method) for method in list(Distribution)[:8]] + [
    (Model.PROJECTIVE, Distribution.NONE),
    (Model.POLYNOMIAL_3, Distribution.INVERSE_DISTANCE_2),
]


@pytest.mark.parametrize(("model", "distribution"), CASES)
def test_raster_and_vector_agree_at_every_pixel(
    run, transform, tmp_path, monkeypatch, model, distribution
):
    """GDAL 8572

    Each pixel holds its own source coordinates, so the result tells where it came from.
    """
    monkeypatch.setattr(warp, "_BLOCK", 256)
    rows, columns = np.mgrid[:400, :500] + 0.5
    scan = save_raster(tmp_path / "scan.tif", np.array([columns, -rows], np.float32))
    fit, transformation = save_fit(
        tmp_path / "fit.json",
        (0, -400, 500, 0),
        noise=1.5,
        count=30,
        model=model,
        distribution=distribution,
    )
    dataset, pixels = read_raster(transform(scan, fit, RESAMPLING=1, NORTH_UP=True)["OUTPUT"])
    size = dataset.GetGeoTransform()[1]
    assert size == pytest.approx(2, rel=0.03)
    assert np.isfinite(pixels[0]).sum() == pytest.approx(400 * 500, rel=0.002)
    rows, columns = np.nonzero((abs(pixels[0] - 250) < 249) & (abs(pixels[1] + 200) < 199))
    source, shown = pixels[:, rows, columns].T, ground(dataset, columns + 0.5, rows + 0.5)
    assert np.hypot(*(transformation(source) - shown).T).max() < 0.1 * size

    line = "LINESTRING(" + ", ".join(f"{e} {n}" for e, n in source[::500]) + ")"
    plan = memory_layer("LineString", [line])
    moved = run("transformvector", INPUT=plan, TRANSFORMATION=fit, OUTPUT="memory:")["OUTPUT"]
    assert np.hypot(*(vertices(geometries(moved)[0])[:, :2] - shown[::500]).T).max() < 0.1 * size


def test_north_up_without_rotation_keeps_every_pixel(transform, tmp_path):
    pixels = np.random.default_rng(0).integers(0, 256, (ROWS, COLUMNS), dtype=np.uint8)
    fit = save_fit(tmp_path / "fit.json", BOX, 0.25 * np.eye(2))[0]
    scan = save_raster(tmp_path / "scan.tif", pixels)
    grey, alpha = read_raster(transform(scan, fit, NORTH_UP=True)["OUTPUT"])[1]
    assert np.array_equal(grey, pixels)
    assert (alpha == 255).all()
    coarse, values = read_raster(transform(scan, fit, PIXEL_SIZE=1, RESAMPLING=1)["OUTPUT"])
    assert (coarse.RasterXSize, coarse.RasterYSize) == (30, 20)
    assert values[0].std() < pixels.std() / 4  # averaged, not picked


RED, BLUE, BLACK, WHITE = (255, 0, 0, 255), (0, 0, 255, 255), (0, 0, 0, 255), (255,) * 4
HALVES = np.tile(np.arange(COLUMNS) >= COLUMNS // 2, (ROWS, 1)).astype(np.uint8)
COLOURS = np.array([255 - 255 * HALVES, 0 * HALVES, 255 * HALVES, 255 + 0 * HALVES])
EVERY_INDEX = HALVES.copy()
EVERY_INDEX.flat[:256] = range(256)
SCANS = {
    "grey.tif": ({"pixels": 255 * HALVES}, BLACK, WHITE),
    "palette.tif": ({"pixels": 2 * HALVES, "palette": [RED, WHITE, BLUE]}, RED, BLUE),
    "palette.png": ({"pixels": 2 * HALVES, "palette": [RED, WHITE, BLUE]}, RED, BLUE),
    "palette full.tif": (
        {"pixels": EVERY_INDEX, "palette": [RED, BLUE] + [WHITE] * 254},
        RED,
        BLUE,
    ),
    "bit.png": ({"pixels": HALVES, "options": ["NBITS=1"]}, BLACK, WHITE),
    "fax.tif": (
        {"pixels": HALVES, "options": ["NBITS=1", "COMPRESS=CCITTFAX4", "PHOTOMETRIC=MINISWHITE"]},
        WHITE,
        BLACK,
    ),
    "rgb.png": ({"pixels": COLOURS[:3]}, RED, BLUE),
    "rgba.tif": ({"pixels": COLOURS}, RED, BLUE),
}


def rendered(path, full_palette=False):
    """(20, 20, 4): red, green, blue and alpha as QGIS draws them."""
    layer = QgsRasterLayer(path)
    if full_palette:  # the one case that needs help on loading
        restore_palette(layer)
    block = layer.renderer().block(1, layer.extent(), 20, 20)
    colours = [[block.color(row, column) for column in range(20)] for row in range(20)]
    return np.array(colours, np.uint32)[..., None] >> np.array([16, 8, 0, 24], np.uint32) & 255


@pytest.mark.parametrize("output", ["out.tif", "out.png"])
@pytest.mark.parametrize("name", SCANS)
def test_scans_keep_their_colours(transform, tmp_path, helmert, rubber, name, output):
    content, left, right = SCANS[name]
    scan = save_raster(tmp_path / name, **content)
    warped = transform(scan, rubber, output, RESAMPLING=2)
    assert ("nearest" in warped.warnings) == (name[:3] in ("pal", "bit", "fax"))
    shown = rendered(warped["OUTPUT"])
    assert shown[0, 0, 3] == shown[-1, -1, 3] == 0
    for picture in (
        shown,
        rendered(transform(scan, helmert, f"linear {output}")["OUTPUT"], "full" in name),
    ):
        assert (tuple(picture[9, 6]), tuple(picture[11, 14])) == (left, right)


@pytest.mark.parametrize("kind", ["nodata", "alpha", "mask"])
def test_holes_stay_holes_and_do_not_bleed(transform, tmp_path, rubber, kind):
    path = tmp_path / "scan.tif"
    if kind == "nodata":
        save_raster(path, np.where(HALVES, 200, -9999).astype(np.int16), nodata=-9999)
    elif kind == "alpha":
        save_raster(path, np.array([200 * HALVES] * 3 + [255 * HALVES]))
    else:
        dataset = gdal.Open(save_raster(path, 200 * HALVES), gdal.GA_Update)
        dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
        dataset.GetRasterBand(1).GetMaskBand().WriteRaster(
            0, 0, COLUMNS, ROWS, (255 * HALVES).tobytes()
        )
        del dataset
    dataset, pixels = read_raster(transform(path, rubber, RESAMPLING=1)["OUTPUT"])
    valid = np.frombuffer(dataset.GetRasterBand(1).GetMaskBand().ReadRaster(), np.uint8) > 127
    assert valid.sum() == pytest.approx(ROWS * COLUMNS / 2, rel=0.03)
    assert set(pixels[0].ravel()[valid]) == {200}


def test_blocks_leave_no_seams(transform, tmp_path, monkeypatch):
    pixels = np.random.default_rng(0).integers(0, 256, (300, 400), dtype=np.uint8)
    scan, fit = (
        save_raster(tmp_path / "scan.png", pixels),
        save_fit(tmp_path / "f.json", (0, -300, 400, 0))[0],
    )
    whole = read_raster(transform(scan, fit, "a.tif", NORTH_UP=True, RESAMPLING=4)["OUTPUT"])[1]
    monkeypatch.setattr(warp, "_BLOCK", 64)
    monkeypatch.setattr(gdal, "GetCacheMax", lambda: 1000)  # the PNG is unpacked first
    pieced = read_raster(transform(scan, fit, "b.tif", NORTH_UP=True, RESAMPLING=4)["OUTPUT"])[1]
    assert np.abs(whole - pieced).max() <= 1
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("north_up", [False, True])
def test_an_earlier_georeference_is_the_source_frame(transform, tmp_path, north_up):
    """QGIS 51814, 42044"""
    scan = save_raster(tmp_path / "scan.tif", marked(), ROUGH)
    source = ground(gdal.Open(scan), np.array([5, 110, 60, 50.5]), np.array([5, 8, 70, 30.5]))
    target = ORIGIN + source @ ROTATION
    result = transform(scan, save_points(tmp_path / "f.json", source, target)[0], NORTH_UP=north_up)
    assert not result.warnings
    np.testing.assert_allclose(mark_of(result["OUTPUT"]), target[3], 0, 0.4 if north_up else 1e-6)


@pytest.mark.parametrize(
    "georeference", [None, ROUGH, (0, 1, 0, 0, 0, 1), (5, 2, 0, 7, 0, 2), "gcps"]
)
def test_the_source_frame_is_where_qgis_shows_the_raster(tmp_path, georeference):
    path = save_raster(
        tmp_path / "scan.tif", marked(), None if georeference == "gcps" else georeference
    )
    if georeference == "gcps":
        gcps = [gdal.GCP(500 + 2 * c, 900 - 2 * r, 0, c, r) for c, r in [(0, 0), (99, 0), (0, 50)]]
        gdal.Translate(str(tmp_path / "gcps.tif"), path, GCPs=gcps, outputSRS="EPSG:25832")
        path = str(tmp_path / "gcps.tif")
    rim, box = source_frame(open_raster(path)).outline(), QgsRasterLayer(path).extent()
    shown = [box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()]
    np.testing.assert_allclose([*rim.min(axis=0), *rim.max(axis=0)], shown, 0, 0.5)


def test_pass_points_outside_the_raster_get_a_message(transform, tmp_path, scan, helmert):
    """QGIS 51814, 42044"""
    source = np.array([[5, -5], [100, -5], [60, -70], [300, -20]])
    fit = save_points(tmp_path / "fit.json", source, ORIGIN + source)[0]
    assert "outside the raster: P4." in transform(scan, fit).warnings

    rough = save_raster(tmp_path / "rough.tif", marked(), ROUGH)
    with pytest.raises(QgsProcessingException, match=r"already has a georeference.*rows negative"):
        transform(rough, helmert)
    output = transform(rough, helmert, SOURCE_FRAME=2)["OUTPUT"]
    np.testing.assert_allclose(mark_of(output), ORIGIN + 2 * ROTATION @ (50.5, -30.5), 0, 1e-6)


@pytest.mark.parametrize("options", [{"mirror": True}, {"model": Model.AFFINE}])
def test_rows_counted_downwards_are_recognised(transform, tmp_path, scan, options):
    fit = save_fit(tmp_path / "fit.json", (0, 0, COLUMNS, ROWS), ROTATION * (1, -1), **options)[0]
    result = transform(scan, fit)
    assert not result.warnings
    np.testing.assert_allclose(
        mark_of(result["OUTPUT"]), ORIGIN + ROTATION @ (50.5, -30.5), 0, 1e-6
    )


def test_positive_rows_without_a_mirror_are_not_guessed_at(transform, tmp_path, scan):
    fit = save_fit(tmp_path / "fit.json", (0, 0, COLUMNS, ROWS), ROTATION)[0]
    with pytest.raises(QgsProcessingException, match="mirrored source"):
        transform(scan, fit)
    assert "mirror image" in transform(scan, fit, SOURCE_FRAME=3).warnings
    output = transform(scan, fit, SOURCE_FRAME=4)["OUTPUT"]
    np.testing.assert_allclose(mark_of(output), ORIGIN + ROTATION @ (50.5, ROWS - 30.5), 0, 1e-6)


def test_a_photograph_whose_margin_lies_beyond_the_horizon(transform, tmp_path):
    scan = save_raster(tmp_path / "scan.tif", np.full((600, 600), 9, np.uint8))
    source = np.array([[0, 0], [600, 0], [600, -600], [0, -600]])
    target = ORIGIN + np.array([[0, 0], [900, -300], [700, -700], [300, -900]])
    fit = save_points(tmp_path / "fit.json", source, target, model=Model.PROJECTIVE)[0]
    alpha = read_raster(transform(scan, fit)["OUTPUT"])[1][1]
    assert (alpha > 0).sum() == pytest.approx(600 * 600, rel=0.002)


@pytest.mark.parametrize("north_up", [False, True])
def test_failure_and_cancelling_leave_the_earlier_result(
    transform, tmp_path, scan, helmert, north_up
):
    output = Path(transform(scan, helmert, "out/a.tif")["OUTPUT"])
    before = output.read_bytes()
    feedback = RecordingFeedback()
    feedback.cancel()
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        transform(scan, helmert, "out/a.tif", feedback=feedback, NORTH_UP=north_up)
    Path(scan).write_bytes(Path(scan).read_bytes()[:-3000])
    with pytest.raises(QgsProcessingException, match=r"scan\.tif|TIFFRead"):
        transform(scan, helmert, "out/a.tif", NORTH_UP=north_up)
    assert [file.read_bytes() for file in output.parent.iterdir()] == [before]


@pytest.mark.parametrize("name", ["a.tif", "a.png"])
@pytest.mark.parametrize("north_up", [False, True])
def test_a_full_disk_is_noticed(transform, tmp_path, helmert, capfd, name, north_up):
    noise = np.random.default_rng(0).integers(0, 256, (ROWS, COLUMNS), dtype=np.uint8)
    scan = save_raster(tmp_path / "scan.tif", noise)
    size = Path(transform(scan, helmert, name, NORTH_UP=north_up)["OUTPUT"]).stat().st_size
    with (
        capfd.disabled(),
        files_limited_to(size - 10),
        pytest.raises(QgsProcessingException, match="Cannot write"),
    ):
        transform(scan, helmert, f"out/{name}", NORTH_UP=north_up)
    assert not list((tmp_path / "out").iterdir())


def test_a_vrt_works_from_any_folder(transform, tmp_path, helmert, monkeypatch):
    save_raster(tmp_path / "scan.tif", np.full((ROWS, COLUMNS), 7, np.uint8))
    with monkeypatch.context() as patch:
        patch.chdir(tmp_path)
        output = transform("scan.tif", helmert, "out/a.vrt")["OUTPUT"]
    assert (read_raster(output)[1] == 7).all()


def test_further_pages_are_named_and_protected(transform, tmp_path, helmert):
    pixels = np.zeros((ROWS, COLUMNS), np.uint8)
    scan = save_raster(tmp_path / "scan.tif", pixels)
    save_raster(scan, pixels, options=["APPEND_SUBDATASET=YES"])
    assert "2 pages" in transform(scan, helmert, "a.tif").warnings
    with pytest.raises(QgsProcessingException, match="other pages"):
        transform(scan, helmert, "scan.tif")


def test_what_cannot_work_is_refused(transform, scan, rubber):
    for name in ("out.jpg", "out.vrt", "out.bmp"):
        with pytest.raises(QgsProcessingException, match="Write a GeoTIFF"):
            transform(scan, rubber, name)
    with pytest.raises(QgsProcessingException, match="Check the pixel size"):
        transform(scan, rubber, PIXEL_SIZE=0.0001)
