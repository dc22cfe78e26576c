from sketches import drawn

for path, sketch in drawn().items():
    path.write_text(sketch.svg(), encoding="utf-8", newline="\n")
    print(f"wrote docs/sketches/{path.name}")
