package dev.briskjson.internal.text;

/**
 * The base of classes whose static methods have to stay out of their callers. HotSpot inlines any path that has been
 * taken a hundred times, however small its share, and then finds the check around it too large to inline in turn. It
 * makes one exception that needs no flag: a method of a Throwable, called from code that was itself inlined.
 *
 * <p>Nothing of this type is ever created or thrown, and only speed depends on it.
 */
@SuppressWarnings("serial")
public abstract class OutOfLine extends Throwable {
    protected OutOfLine() {}
}
