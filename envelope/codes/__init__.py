"""The energy codes that an installation judges by, which its administrator can edit."""
