class Job:
    def __init__(self):
        self.name = "job"

    def start(self):
        self.started = 1

    def report(self):
        return self.started


job, other = Job(), Job()
job.start()
for item in (job, other):
    try:
        print(item.report())
    except AttributeError as error:
        print(error)
other.note = "from outside"
other.start()
job.note = 2.5
print(vars(job), vars(other))
del job.name
print(hasattr(job, "name"), getattr(job, "name", "gone"), hasattr(other, "name"))
job.name = "again"
print(job.__dict__)
