"""Running an installation: serving, upgrading, backing up and watching it."""
