"""What qualifies a certificate, and what puts it out of date."""
