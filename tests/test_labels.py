from configurator import Configurator


def test_gears_of_no_stated_material_have_none_in_their_label(tmp_path):
    rows = "part,kind,module,teeth\nMINE-17,spur_gear,1.1,17\nMINE-34,spur_gear,1.1,34\n"
    (tmp_path / "mine.csv").write_text(rows)
    asked = {"ratio": 2, "families": ["spur_pair"], "modules": [1.1], "stages": 1}
    result = Configurator(catalogs=tmp_path / "mine.csv").solve(asked, recommend=False, explain=False)
    assert [design.stages[0].label for design in result.designs + result.unverified] == ["17/34, m1.1"]
