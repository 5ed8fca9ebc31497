"""From a document to plain data. Millimetres become metres here."""
