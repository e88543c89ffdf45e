package dev.briskjson.sample;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.boot.ApplicationRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;
import org.springframework.data.web.PagedModel;
import org.springframework.hateoas.EntityModel;
import org.springframework.hateoas.Link;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Spring Data's, Hibernate's and HATEOAS's types as bodies. */
@RestController
@RequiredArgsConstructor
class DataApi {

    private final Books books;
    private final Authors authors;

    @Bean
    static ApplicationRunner stock(Books books, Authors authors) {
        return arguments -> {
            Author author = authors.save(new Author(1, "Bell", List.of("Quill")));
            books.saveAll(List.of(
                    new Book(1, "Moor", author),
                    new Book(2, "Heath", author),
                    new Book(3, "Fell", authors.save(new StaffWriter(2, "Acton", 900)))));
        };
    }

    @GetMapping("/books")
    Page<Book> page(Pageable pageable) {
        return books.findAll(pageable);
    }

    @GetMapping("/books/unpaged")
    Object unpaged() {
        return books.findAll(Pageable.unpaged());
    }

    @GetMapping("/books/slice")
    Slice<Book> slice(Pageable pageable) {
        return books.findSliceBy(pageable);
    }

    @GetMapping("/books/model")
    PagedModel<Book> model(Pageable pageable) {
        return new PagedModel<>(books.findAll(pageable));
    }

    @GetMapping("/books/sort")
    Sort sort(Sort sort) {
        return sort;
    }

    @GetMapping("/books/titles")
    Page<Books.Title> titles(Pageable pageable) {
        return books.findTitlesBy(pageable);
    }

    @GetMapping("/books/title")
    Object title() {
        return books.findTitleById(1);
    }

    @GetMapping("/books/linked")
    EntityModel<Book> linked() {
        return EntityModel.of(books.findById(1).orElseThrow(), Link.of("/books/1"));
    }

    @GetMapping("/author")
    Author author() {
        return authors.findById(1).orElseThrow();
    }

    @GetMapping("/author/lazy/staff")
    Author lazyStaffWriter() {
        return books.findById(3).orElseThrow().getAuthor();
    }

    @GetMapping("/author/lazy")
    Author lazyAuthor() {
        return books.findById(1).orElseThrow().getAuthor();
    }
}
