"""The analytical frame as lines and points, to be drawn over the solids."""

from calc_core.framing.structure import Structure

Sketch = dict[str, list[list[float]]]


def sketch_structure(structure: Structure) -> Sketch:
    """Lines are rows of six coordinates, and points rows of three."""
    frame = structure.frame
    nodes = frame.nodes[frame.ends]
    has_arm = (frame.arms**2).sum(axis=2) > 1e-6
    # A hinge is drawn a little way along its member, so that one can see whose it is.
    inset = frame.tips + frame.axes[:, None, 0] * (frame.length.clip(max=0.6)[:, None] * [0.25, -0.25])[..., None]
    is_joint = structure.members_at_nodes > 1
    return {
        "axes": frame.tips.reshape(-1, 6).tolist(),
        "arms": [
            [*node, *tip] for node, tip in zip(nodes[has_arm].tolist(), frame.tips[has_arm].tolist(), strict=True)
        ],
        "gaps": structure.gaps,
        "floating": [[*member.start.tolist(), *member.end.tolist()] for member in structure.floating],
        "joints": frame.nodes[is_joint].tolist(),
        "hinges": inset[frame.hinged].tolist(),
        "supports": frame.nodes[frame.supported].tolist(),
    }
