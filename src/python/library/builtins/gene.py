# The base of the class that stands for each of DOL's genes. The compiler supplies the two tuples.


class _Gene:
    def __eq__(self, other):
        if isinstance(other, _Gene) and type(self) is type(other):
            return self._compared_fields == other._compared_fields
        return NotImplemented

    __hash__ = None

    def __repr__(self):
        return _type_name(self) + "(" + ", ".join(self._shown_fields) + ")"


def _field_text(name, text):
    return name + "=" + text


# A reference is not followed, since it may lead back to the gene that is being shown.
def _reference_text(target):
    return "None" if target is None else _type_name(target) + "(...)"
