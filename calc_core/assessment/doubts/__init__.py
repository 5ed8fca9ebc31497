"""What is in doubt in a model is tried the other way too, and no verdict may rest on the guess."""
