# flags: --brief
class Node:
    def __init__(self, following):
        self.following = following

last = Node(Node(None)).following.following
