import interface


def differences(these, others):
    return {
        name: gone
        for name, words in these.items()
        if (gone := set(words) - set(others[name]) if name in others else "all")
    }


def test_nothing_that_users_rely_on_is_gone(qgis_app):
    assert differences(interface.recorded(), interface.current()) == {}


def test_new_names_are_recorded(qgis_app):
    """Run tools/interface.py once you mean to keep them."""
    assert differences(interface.current(), interface.recorded()) == {}
