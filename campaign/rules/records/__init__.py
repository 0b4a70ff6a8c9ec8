"""The plain records that the rules work on."""
