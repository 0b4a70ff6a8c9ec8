"""Test plans, reports and certificates: issuing, delivering and verifying them."""
