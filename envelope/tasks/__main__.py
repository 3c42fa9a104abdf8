from envelope.tasks.child import serve_parent

if __name__ == "__main__":
    serve_parent()
