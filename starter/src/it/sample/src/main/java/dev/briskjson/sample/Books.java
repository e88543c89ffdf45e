package dev.briskjson.sample;

import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.jpa.repository.JpaRepository;

interface Books extends JpaRepository<Book, Integer> {

    interface Title {
        String getBookTitle();
    }

    Slice<Book> findSliceBy(Pageable pageable);

    Page<Title> findTitlesBy(Pageable pageable);

    Title findTitleById(int id);
}
