package dev.briskjson.guide;

import com.fasterxml.jackson.annotation.JsonView;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class OfferController {
    interface Customers {}

    interface Staff extends Customers {}

    record Offer(
            @JsonView(Customers.class) int price,
            @JsonView(Staff.class) int margin) {}

    @GetMapping("/offer")
    @JsonView(Customers.class)
    Offer forCustomers() {
        return new Offer(100, 30);
    }

    @GetMapping("/staff/offer")
    @JsonView(Staff.class)
    Offer forStaff() {
        return new Offer(100, 30);
    }
}
