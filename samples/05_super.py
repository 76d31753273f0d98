# super()
# The next class in line is known when compiling, so
# super() is a direct call that passes the same `self`.


class Ticket:
    def __init__(self, fare):
        self.fare = fare

    def price(self):
        return self.fare


class ChildTicket(Ticket):
    def __init__(self, fare, discount):
        super().__init__(fare)
        self.discount = discount

    def price(self):
        return super().price() - self.discount


ticket = ChildTicket(12.0, 4.5)
print(ticket.price())
