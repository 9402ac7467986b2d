"""Every sentence that a user reads, in Russian and English side by side: a module a topic."""
