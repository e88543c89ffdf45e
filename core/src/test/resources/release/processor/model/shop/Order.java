package shop;

import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.annotation.JsonSerializable;
import java.time.LocalDate;
import java.util.List;

@JsonSerializable
public record Order(
        @JsonName(value = "order_no", aliases = "no") @JsonRequired long number,
        @JsonDefault("1") int itemCount,
        State state,
        Customer customer,
        List<List<Integer>> shelves,
        Box<LocalDate> due,
        List<Box<Customer>> others) {
    public Order {
        Callers.note();
    }

    @Override
    public long number() {
        Callers.note();
        return number;
    }
}
