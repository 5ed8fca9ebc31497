"""The keys of the JSON, in their order, each with the field of the results that it holds. Scripts rely on the keys."""

CHECK = {
    "name": "name",
    "clause": "clause",
    "combination": "combination",
    "position_m": "position",
    "demand": "demand",
    "capacity": "capacity",
    "unit": "unit",
    "formula": "formula",
    "values": "values",
    "variant": "variant",
}
ROW = {
    "name": "name",
    "label": "label",
    "object": "owner",
    "material": "material",
    "section": "section",
    "length_m": "length",
    "area_m2": "area",
    "start_m": "start",
    "end_m": "end",
    "not_checked": "gaps",
}
ENVELOPE = {
    "N_min_N": "N_min",
    "N_max_N": "N_max",
    "M_major_Nm": "M_major",
    "M_minor_Nm": "M_minor",
    "deflection_m": "deflection",
}
BUCKLING_LENGTH = {"mode": "mode", "length_m": "length", "origin": "origin"}
SUPPORT = {
    "label": "label",
    "point_m": "point",
    "kind": "kind",
    "proposed": "proposed",
    "reaction_N": "forces",
    "moment_Nm": "moments",
}
COMBINATION = {"name": "name", "factors": "factors", "kind": "kind", "limits_deflection": "limits_deflection"}
SKIPPED = {"name": "name", "label": "label", "reason": "reason", "weight_N": "weight"}
SOLID_GROUP = {
    "taken_as": "taken_as",
    "type": "element_type",
    "role": "role",
    "names": "names",
    "weight_N": "weight",
    "reason": "reason",
}
MATERIAL_READING = {
    "name": "name",
    "count": "count",
    "grade": "grade",
    "family": "family",
    "density_kg_m3": "density",
    "basis": "basis",
}
MODE = {"period_s": "period", "mass_ratio": "mass_ratio", "acceleration_m_s2": "acceleration"}
DRIFT = {"bottom_m": "bottom", "top_m": "top", "drift_m": "drift", "column": "column"}
STOREY = {
    "z_m": "z",
    "mass_kg": "mass",
    "force_N": "force",
    "shear_N": "shear",
    "overturning_Nm": "overturning",
    "torsion_Nm": "torsion",
    "drift_m": "drift",
}
STOREY_MODE = {
    "mode": "mode",
    "direction": "direction",
    "eta": "eta",
    "force_N": "force",
    "shear_N": "shear",
    "overturning_Nm": "overturning",
}
WALL_SHARE = {
    "name": "name",
    "label": "label",
    "shear_N": "shear",
    "share": "share",
    "drift_m": "drift",
    "shear_by_mode_N": "shear_by_mode",
}
EARTHQUAKE = {
    "name": "name",
    "spectrum": "spectrum",
    "curve": "curve",
    "directions": "directions",
    "total_mass_kg": "total_mass",
    "free_mass_kg": "free_mass",
    "modal_rule": "modal_rule",
    "direction_rule": "direction_rule",
    "base_force_N": "base_force",
    "displacement_m": "displacement",
    "irregularities": "irregularities",
}
EVENT = {
    "name": "name",
    "combination": "combination",
    "method": "method",
    "load_N": "load",
    "arrested": "arrested",
    "curve": "curve",
    "peak_displacement_m": "peak_displacement",
    "static_displacement_m": "static_displacement",
    "force_factor": "force_factor",
    "ductility_demand": "ductility",
    "capacity_N": "capacity",
}
ANCHOR = {
    "support": "support",
    "kind": "kind",
    "horizontal_N": "horizontal",
    "uplift_N": "uplift",
    "combination": "combination",
}
CABLES = {"residual_N": "residual", "dead_movement_m": "dead_movement", "unconverged": "unconverged", "slack": "slack"}
SUSPENSION = {
    "girder": "girder",
    "scheme": "scheme",
    "span_m": "span",
    "dead_thrust_N": "dead_thrust",
    "rho": "rho",
    "influence_lines": "influence_lines",
}
COMPARISON = {"combination": "combination", "rho": "rho"}
COMPARISON_PAIRS = {"thrust_increment_N": "thrust", "deflection_m": "deflection", "moment_Nm": "moment"}
PORTAL = {
    "rafter": "rafter",
    "kind": "kind",
    "span_m": "span",
    "height_m": "height",
    "combination": "combination",
    "load_N_per_m": "load",
}
PORTAL_PAIRS = {
    "M_mid_Nm": "mid_moment",
    "M_knee_Nm": "knee_moment",
    "thrust_N": "thrust",
    "buckling_factor": "buckling_factor",
}
