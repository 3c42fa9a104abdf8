"""What changes a conductivity, and how a laboratory measures one."""
