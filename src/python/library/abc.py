# src/python/simplify takes off the decorators, and src/python/lower refuses to make an abstract instance.


class ABCMeta(type):
    @_unsupported
    def register(cls, subclass):
        """ABCMeta.register is not supported; inherit from the abstract class"""

    @property
    @_unsupported
    def __abstractmethods__(cls):
        """__abstractmethods__ is not supported"""


class ABC(metaclass=ABCMeta): ...


@_unsupported
def abstractmethod(function):
    """abstractmethod is supported only as a decorator in a class body, beneath any property or classmethod"""


abstractclassmethod = abstractmethod
abstractproperty = abstractmethod
abstractstaticmethod = abstractmethod
