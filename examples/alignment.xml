<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented road and a track beside it. Points are north, then east. -->
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" date="2026-01-01" time="00:00:00">
  <Units>
    <Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="HPA"/>
  </Units>
  <CoordinateSystem epsgCode="25832"/>
  <Alignments>
    <Alignment name="Road" length="768.000000" staStart="0.000000">
      <CoordGeom>
        <Line length="120">
          <Start>5403000.000000 512000.000000</Start>
          <End>5403084.852814 512084.852814</End>
        </Line>
        <Spiral length="72" radiusStart="INF" radiusEnd="200" rot="cw" spiType="clothoid">
          <Start>5403084.852814 512084.852814</Start>
          <PI>5403118.851721 512118.851721</PI>
          <End>5403132.552156 512138.647434</End>
        </Spiral>
        <Curve length="110" radius="200" rot="cw" crvType="arc">
          <Start>5403132.552156 512138.647434</Start>
          <Center>5402968.097042 512252.465339</Center>
          <End>5403167.790225 512241.391372</End>
        </Curve>
        <Spiral length="72" radiusStart="200" radiusEnd="INF" rot="cw" spiType="clothoid">
          <Start>5403167.790225 512241.391372</Start>
          <PI>5403169.123215 512265.428746</PI>
          <End>5403163.147635 512313.137695</End>
        </Spiral>
        <Spiral length="40" radiusStart="INF" radiusEnd="250" rot="ccw" spiType="clothoid">
          <Start>5403163.147635 512313.137695</Start>
          <PI>5403159.832399 512339.606497</PI>
          <End>5403159.237542 512352.934695</End>
        </Spiral>
        <Curve length="80" radius="250" rot="ccw" crvType="arc">
          <Start>5403159.237542 512352.934695</Start>
          <Center>5403408.988918 512364.081457</Center>
          <End>5403168.409668 512432.063987</End>
        </Curve>
        <Spiral length="48" radiusStart="250" radiusEnd="125" rot="ccw" spiType="clothoid">
          <Start>5403168.409668 512432.063987</Start>
          <PI>5403175.706570 512457.886552</PI>
          <End>5403187.185368 512476.058019</End>
        </Spiral>
        <Curve length="56" radius="125" rot="ccw" crvType="arc">
          <Start>5403187.185368 512476.058019</Start>
          <Center>5403292.866014 512409.300240</Center>
          <End>5403226.531490 512515.247070</End>
        </Curve>
        <Spiral length="80" radiusStart="125" radiusEnd="INF" rot="ccw" spiType="clothoid">
          <Start>5403226.531490 512515.247070</Start>
          <PI>5403249.356254 512529.537916</PI>
          <End>5403301.449230 512542.252713</End>
        </Spiral>
        <Line length="90">
          <Start>5403301.449230 512542.252713</Start>
          <End>5403388.882507 512563.593333</End>
        </Line>
      </CoordGeom>
    </Alignment>
    <Alignment name="Track" length="210.000000" staStart="1000.000000">
      <CoordGeom>
        <Line length="80">
          <Start>5403040.000000 512160.000000</Start>
          <End>5403015.278640 512236.084521</End>
        </Line>
        <Curve length="60" radius="90" rot="ccw" crvType="arc">
          <Start>5403015.278640 512236.084521</Start>
          <Center>5403100.873727 512263.896051</Center>
          <End>5403016.407829 512294.968741</End>
        </Curve>
        <Line length="70">
          <Start>5403016.407829 512294.968741</Start>
          <End>5403040.575477 512360.664439</End>
        </Line>
      </CoordGeom>
    </Alignment>
  </Alignments>
</LandXML>
