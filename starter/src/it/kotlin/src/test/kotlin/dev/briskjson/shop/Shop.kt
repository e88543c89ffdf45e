package dev.briskjson.shop

import io.micrometer.core.instrument.MeterRegistry
import org.springframework.boot.builder.SpringApplicationBuilder
import java.net.URI
import java.net.http.HttpClient
import java.net.http.HttpRequest
import java.net.http.HttpResponse
import java.time.Duration

/** The application on a loopback port. */
class Shop(stack: String, vararg properties: String) : AutoCloseable {
    private val context = SpringApplicationBuilder(ShopApplication::class.java)
        .properties("server.port=0", "spring.main.web-application-type=$stack", *properties)
        .run()

    /** Sends a POST, or a GET where there is no body. */
    fun send(path: String, body: String? = null): HttpResponse<String> {
        val port = context.environment.getProperty("local.server.port")
        val request = HttpRequest.newBuilder(URI("http://127.0.0.1:$port$path")).timeout(Duration.ofSeconds(30))
        if (body != null) {
            request.header("Content-Type", "application/json").POST(HttpRequest.BodyPublishers.ofString(body))
        }
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString())
    }

    /** Returns the types that a meter has counted. Under the preset jackson a refused body is read again, which is left out. */
    fun typesIn(meter: String): Set<String?> = context.getBean(MeterRegistry::class.java).find(meter).meters()
        .filter { it.id.getTag("reason") != "refused" }
        .map { it.id.getTag("type") }
        .toSet()

    override fun close() = context.close()

    private companion object {
        val CLIENT: HttpClient = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build()
    }
}
