"""The sentences that the terminal, the web pages and the documents share. A kind of plan has its own besides."""
