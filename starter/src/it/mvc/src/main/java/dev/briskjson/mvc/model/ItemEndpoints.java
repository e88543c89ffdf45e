package dev.briskjson.mvc.model;

import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;

/** Ordinary endpoints, for controllers that differ only in what surrounds them. */
public abstract class ItemEndpoints {
    @GetMapping("/item")
    public Item item() {
        return Item.TEA;
    }

    @GetMapping("/items")
    public List<Item> items(@RequestParam int count) {
        return Item.many(count);
    }

    /** Answers in text, so that a fault in reading cannot be undone by the same fault in writing. */
    @PostMapping("/item")
    public String describe(@RequestBody Item item) {
        return item.toString();
    }
}
