"""Pure gear formulas on numbers or NumPy arrays. Rule files call them by the names in `__all__`.

Teeth are full depth. `pressure` is the rack's pressure angle, and `helix` the helix angle.
Angles are in radians and lengths in normal modules unless a name says otherwise.
"""

from configurator.mechanics.geometry import (
    addendum_contact_ratio,
    centre_distance,
    helical_contact_ratio,
    involute,
    shift_sum,
    tip_thickness,
    transverse_angle,
    working_angle,
)
from configurator.mechanics.interference import involute_clearance, trimming_clearance, trochoid_clearance
from configurator.mechanics.keys import key_section, keyway_depth
from configurator.mechanics.layout import three_discs_diameter
from configurator.mechanics.line_loads import (
    after_running_in,
    dynamic_line_load,
    face_line_load,
    least_face,
    line_load_usage,
    most_line_load,
    stiffness_share,
    transverse_line_load,
)
from configurator.mechanics.measuring import (
    ball_distance,
    graded_tolerance,
    inch_pitch,
    span_length,
    span_teeth,
)
from configurator.mechanics.roots import ring_root_angle, root_angle
from configurator.mechanics.shifting import balanced_shift, ring_shortening, undercut_shift
from configurator.mechanics.strength import form_factor, notch_factor, zone_factor

__all__ = [
    "addendum_contact_ratio",
    "after_running_in",
    "balanced_shift",
    "ball_distance",
    "centre_distance",
    "dynamic_line_load",
    "face_line_load",
    "form_factor",
    "graded_tolerance",
    "helical_contact_ratio",
    "inch_pitch",
    "involute",
    "involute_clearance",
    "key_section",
    "keyway_depth",
    "least_face",
    "line_load_usage",
    "most_line_load",
    "notch_factor",
    "ring_root_angle",
    "ring_shortening",
    "root_angle",
    "shift_sum",
    "span_length",
    "span_teeth",
    "stiffness_share",
    "three_discs_diameter",
    "tip_thickness",
    "transverse_angle",
    "transverse_line_load",
    "trimming_clearance",
    "trochoid_clearance",
    "undercut_shift",
    "working_angle",
    "zone_factor",
]
