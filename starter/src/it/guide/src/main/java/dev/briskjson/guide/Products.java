package dev.briskjson.guide;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

interface Products extends JpaRepository<Product, Long> {
    List<Product> findFirst500ByIdGreaterThanOrderById(long id);
}
