"""Splits a frame that was fused into one solid into its bars, and the plates and lumps between them."""
