"""Approved plans and certificates, and the facts that qualify or outdate them."""
