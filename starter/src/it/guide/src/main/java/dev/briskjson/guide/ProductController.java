package dev.briskjson.guide;

import dev.briskjson.value.MergePatch;
import jakarta.validation.Valid;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.data.domain.Pageable;
import org.springframework.data.web.PagedModel;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ProductController {
    private final Products products;

    ProductController(Products products) {
        this.products = products;
    }

    @GetMapping("/products")
    PagedModel<Product> list(Pageable page) {
        return new PagedModel<>(products.findAll(page));
    }

    @PatchMapping("/products/{id}")
    @Transactional
    Product change(@PathVariable long id, @Valid @RequestBody MergePatch<Product> patch) {
        return patch.applyTo(products.findById(id).orElseThrow());
    }

    @GetMapping("/products/export")
    Stream<Product> export() {
        return Stream.iterate(after(0), page -> !page.isEmpty(), page -> after(page.get(page.size() - 1).id))
                .flatMap(List::stream);
    }

    private List<Product> after(long id) {
        return products.findFirst500ByIdGreaterThanOrderById(id);
    }
}
