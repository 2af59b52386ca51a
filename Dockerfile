FROM node:22 AS build
WORKDIR /source
COPY . .
RUN npm pack
WORKDIR /app
RUN npm init -y && npm install /source/pinecart-*.tgz

FROM node:22-slim
# The libsql package needs a CA store, even for an http:// address.
RUN apt-get update \
  && apt-get install -y --no-install-recommends ca-certificates \
  && rm -rf /var/lib/apt/lists/*
COPY --from=build /app /app
RUN install -d -m 700 -o node /data
USER node
ENV HOST=0.0.0.0 PINECART_DATA=/data
VOLUME /data
EXPOSE 3000
ENTRYPOINT ["/app/node_modules/.bin/pinecart"]
CMD ["serve"]
