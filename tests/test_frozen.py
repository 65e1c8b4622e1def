"""`frozen` against the standard library's own frozen dataclass."""

import inspect
import pickle
from dataclasses import FrozenInstanceError, asdict, dataclass, field, replace

import pytest

from configurator.frozen import frozen


def declared(decorate):
    @decorate
    class Gear:
        teeth: int
        module: float = 1.0
        bores: list = field(default_factory=list, hash=False)
        origin: str = field(default="", compare=False, repr=False)

        def __post_init__(self):
            if self.teeth == 0:
                raise ValueError

    return Gear


OURS, USUAL = declared(frozen), declared(dataclass(frozen=True))


@pytest.mark.parametrize(
    "use",
    [
        lambda gear: list(vars(gear(origin="KHK", teeth=20)).items()),
        lambda gear: repr(gear(20, 2.0, [8], "KHK")),
        lambda gear: asdict(replace(gear(20), module=3)),
        lambda gear: gear(20).bores is gear(20).bores,
        lambda gear: (gear(20) == gear(20, origin="KHK"), gear(20) == gear(20, bores=[8]), gear(20) == 20),
        lambda gear: hash(gear(20, bores=[8])),
        lambda gear: str(inspect.signature(gear)),
        lambda gear: gear.__match_args__,
    ],
)
def test_it_behaves_as_a_frozen_dataclass(use):
    assert use(OURS) == use(USUAL)


@pytest.mark.parametrize(
    ("misuse", "error"),
    [
        (lambda gear: gear(), TypeError),
        (lambda gear: gear(20, teeth=20), TypeError),
        (lambda gear: gear(20, face=10), TypeError),
        (lambda gear: gear(20, 1, [], "", 5), TypeError),
        (lambda gear: gear(0), ValueError),
        (lambda gear: setattr(gear(20), "teeth", 21), FrozenInstanceError),
        (lambda gear: delattr(gear(20), "teeth"), FrozenInstanceError),
    ],
)
def test_it_refuses_what_a_frozen_dataclass_refuses(misuse, error):
    for gear in (OURS, USUAL):
        with pytest.raises(error):
            misuse(gear)


def test_without_eq_it_compares_by_identity():
    gear = declared(frozen(eq=False))
    assert len({gear(20), gear(20)}) == 2


def test_a_public_record_can_be_extended_and_pickled():
    from configurator import PartLine

    @dataclass(frozen=True)
    class Stored(PartLine):
        shelf: str = "A"

    assert Stored("sun", None, 1, "made_to_order").to_dict()["shelf"] == "A"
    line = PartLine("sun", None, 1, "made_to_order")
    assert pickle.loads(pickle.dumps(line)) == line
