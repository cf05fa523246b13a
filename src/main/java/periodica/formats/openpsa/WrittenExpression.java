package periodica.formats.openpsa;

/**
 * An expression at its place in a model.
 *
 * @param owner the name of the event, the group or the parameter in whose definition it stands
 */
record WrittenExpression(Element element, Names.Scope scope, String owner) {

    WrittenExpression part(int index) {
        return new WrittenExpression(element.children().get(index), scope, owner);
    }

    /** Returns the expression that a valid parameter stands for, or this one if it is no parameter. */
    WrittenExpression behindParameters(Names parameters) {
        WrittenExpression found = this;
        while (found.element.tag().equals("parameter")) {
            Names.Definition parameter =
                    parameters.find(found.element.required("name"), found.scope).orElseThrow();
            found = new WrittenExpression(parameter.element().children().get(0), parameter.scope(), parameter.id());
        }
        return found;
    }
}
