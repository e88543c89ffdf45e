package shop;

import java.util.List;

public record Box<T>(T value, List<T> spares) {
    public Box {
        Callers.note();
    }

    @Override
    public T value() {
        Callers.note();
        return value;
    }
}
