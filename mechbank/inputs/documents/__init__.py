"""Word, OpenDocument and PDF files as rows of text."""
