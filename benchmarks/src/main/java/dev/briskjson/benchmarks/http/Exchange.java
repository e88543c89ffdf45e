package dev.briskjson.benchmarks.http;

import dev.briskjson.benchmarks.cases.SeededPeople;
import dev.briskjson.benchmarks.cases.Workload;
import dev.briskjson.benchmarks.model.People;
import dev.briskjson.benchmarks.reference.Reference;
import dev.briskjson.benchmarks.reference.Trees;
import java.io.IOException;
import java.util.List;

/** A request, and the document that must come back. */
record Exchange(String title, Request request, Reference answer) {
    static List<Exchange> served() throws IOException {
        Reference order = Workload.ORDER.load();
        Reference people = people();
        return List.of(
                new Exchange("POST an order, echoed", Request.post("/order", Trees.compact(order.tree())), order),
                new Exchange("GET 100 people", Request.get("/people"), people),
                new Exchange("POST 100 people, echoed", Request.post("/people", Trees.compact(people.tree())), people));
    }

    /** The same people, in classes of which the starter can serve nothing itself. */
    static List<Exchange> leftToJackson() throws IOException {
        Reference people = people();
        byte[] body = Trees.compact(people.tree());
        return List.of(
                new Exchange("POST 100 people, echoed, the body left to Jackson", Request.post("/tree", body), people),
                new Exchange(
                        "POST 100 people, echoed, every member left to Jackson",
                        Request.post("/members", body),
                        people));
    }

    static Reference people() {
        return new Reference(SeededPeople.document(100), People.class);
    }
}
