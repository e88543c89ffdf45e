package dev.briskjson.benchmarks.cases;

import dev.briskjson.benchmarks.reference.Reference;

/** Other ways to declare the models. The build derives them from the plain ones: see CopyModels. */
enum ModelStyle {
    PACKAGE_PRIVATE(".packageprivate"),
    /** With Jackson's {@code @JsonProperty} on every member and {@code @JsonIgnoreProperties} on every type. */
    ANNOTATED(".annotated"),
    /** With DSL-JSON's annotation giving every member its snake_case name. */
    DSL_JSON_SNAKE_CASE(".snakecase"),
    /** As data classes with default arguments. Only the order has this style, and it is not derived. */
    KOTLIN(".kotlin");

    private final String subpackage;

    ModelStyle(String subpackage) {
        this.subpackage = subpackage;
    }

    /** The same document, bound to this style's types. */
    Reference of(Reference document) {
        return new Reference(document.tree(), of(document.type()));
    }

    /** This style's copy of a plain model. */
    Class<?> of(Class<?> model) {
        try {
            return Class.forName(model.getPackageName() + subpackage + "." + model.getSimpleName());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the build has not copied " + model, e);
        }
    }
}
