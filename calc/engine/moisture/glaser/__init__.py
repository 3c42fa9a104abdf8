"""Condensation inside an assembly by steady vapour diffusion (Glaser): ISO 13788 and DIN 4108-3."""
