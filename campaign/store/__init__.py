"""Tables, connections, queries and the audit trail."""
