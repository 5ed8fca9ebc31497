"""What shape alone cannot tell: a bolt from a hanger, a cleat from a bracket, a cover plate from a flat brace.

What spans freely from one thing to another, or is loaded or supported, is a member. The rest of them are accessories.
"""
