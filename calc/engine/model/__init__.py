"""What a design is made of: the assembly, its materials and framing, and the air on its two sides."""
