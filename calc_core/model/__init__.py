"""Plain typed data: what was drawn, what the user asked for, and what came out."""
