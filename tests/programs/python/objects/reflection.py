class Settings:
    theme = "dark"

    def __init__(self, **options):
        for name, value in options.items():
            setattr(self, name, value)

    def show(self):
        return "shown"


settings = Settings(width=80, title="Home")
print(settings.width, settings.__dict__, vars(settings) == {"width": 80, "title": "Home"})
for name in ("width", "theme", "height"):
    print(name, hasattr(settings, name), getattr(settings, name, None))
print(getattr(settings, "sh" + "ow")())
delattr(settings, "width")
settings.__dict__.update(depth=3)
settings.__dict__["level"] = 4
print(settings.depth, settings.level, sorted(vars(settings)))
print([name for name in dir(settings) if not name.startswith("_")])
print([name for name in Settings.__dict__ if not name.startswith("_")], "show" in vars(Settings))
try:
    getattr(settings, "wid" + "th")
except AttributeError as error:
    print(error)
