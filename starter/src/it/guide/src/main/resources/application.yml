briskjson:
  naming:
    enums: kebab-case
  http:
    validation-problems: true
  serializers:
    carrier:
      naming:
        properties: snake-case
      dates:
        format: epoch-millis

spring:
  jpa:
    open-in-view: false

server:
  address: 127.0.0.1
