import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { route } from '../support/http.ts';

export function describeOpenApi(site) {
  async function documentOf(...steps) {
    await site.load(...steps);
    return (await site.fetch('/openapi.json')).json();
  }
  const schemaOf = (part) => part.content['application/json'].schema;

  describe('the OpenAPI document', () => {
    it('describes parameters, bodies and responses', async () => {
      const options = {
        bodySchema: z.object({ count: z.number(), at: z.date().optional() }),
        responseSchema: { 201: { type: 'string' }, 299: z3.string() },
        queryParams: [{ name: 'dry', description: 'Only check' }],
        condition: () => true,
      };
      const { openapi, paths } = await documentOf(
        route('PUT /orders/:id/', () => {}, options, { flows: ['shop'] }),
      );
      const { put } = paths['/orders/{id}'];
      expect([openapi, put.tags]).toEqual(['3.1.0', ['shop']]);
      expect(put.parameters).toMatchObject([
        { name: 'id', in: 'path', required: true },
        { name: 'dry', in: 'query', description: 'Only check' },
      ]);
      expect(schemaOf(put.requestBody)).toMatchObject({
        properties: { count: { type: 'number' } },
        required: ['count'],
      });
      expect(Object.keys(put.responses)).toEqual(['201', '299', '400', '403']);
      expect([201, 299].map((status) => schemaOf(put.responses[status]))).toEqual([
        { type: 'string' },
        { description: expect.stringContaining('Not shown') },
      ]);
    });

    it('gives a parameter its pattern, and an optional one a path with it and one without', async () => {
      const lines = ['/n/:id{[0-9]+}', '/day/:year{[0-9]{4}}/:rest{.+/.+}', '/opt/:a?/:b{x|y}?'];
      const { paths } = await documentOf(...lines.map((path) => route(`GET ${path}`, () => {})));
      const described = Object.entries(paths).map(([path, { get }]) => [
        path,
        ...get.parameters.map(({ name, schema }) => `${name} ${schema.pattern ?? 'any'}`),
      ]);
      expect(described).toEqual([
        ['/n/{id}', 'id ^(?:[0-9]+)$'],
        ['/day/{year}/{rest}', 'year ^(?:[0-9]{4})$', 'rest ^(?:.+/.+)$'],
        ['/opt/{a}/{b}', 'a any', 'b ^(?:x|y)$'],
        ['/opt'],
        ['/opt/{a}', 'a any'],
      ]);
      expect(new Set(Object.values(paths).map(({ get }) => get.operationId)).size).toBe(5);
    });

    it("points a recursive schema's references at itself", async () => {
      const Tree = z.object({ children: z.array(z.lazy(() => Tree)) });
      const { paths } = await documentOf(route('POST /trees', () => {}, { bodySchema: Tree }));
      expect(schemaOf(paths['/trees'].post.requestBody).properties.children.items).toEqual({
        $ref: '#/paths/~1trees/post/requestBody/content/application~1json/schema',
      });
    });

    it('is not hidden by a route with a parameter, and neither is /healthz', async () => {
      const { paths } = await documentOf(route('GET /:slug', () => ({ status: 404 })));
      expect(Object.keys(paths)).toEqual(['/{slug}']);
      expect((await site.fetch('/healthz')).status).toBe(200);
    });
  });
}
