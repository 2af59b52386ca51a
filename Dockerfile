FROM node:22 AS build
WORKDIR /source
COPY . .
RUN npm pack
WORKDIR /app
RUN npm init -y && npm install /source/pinecart-*.tgz

FROM node:22-slim
COPY --from=build /app /app
RUN install -d -o node /data
USER node
ENV HOST=0.0.0.0 PINECART_DATA=/data
VOLUME /data
EXPOSE 3000
ENTRYPOINT ["/app/node_modules/.bin/pinecart"]
CMD ["serve"]
