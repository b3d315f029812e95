using System;
using OpenTK.Graphics.OpenGL;

namespace Demo
{
    class Game : GameWindow
    {
        const double Near = 0.5;

        protected override void OnRenderFrame(FrameEventArgs e)
        {
            GL.MatrixMode(MatrixMode.Modelview);
            GL.LoadIdentity();
            GL.Translate(-1, -2, -8);
            GL.Translate(new Vector3(0.5f, 1f, -1f));
            GL.Rotate(20, Vector3.UnitY);
            GL.Begin(PrimitiveType.Triangles);
            GL.Color3(1f, 0f, 0f);
            GL.Vertex2(-1, -1); GL.Vertex3(1, -1, 0); GL.Vertex3(0, 1, 0);
            GL.End();
            SwapBuffers();
        }

        protected override void OnResize(EventArgs e)
        {
            var top = Near * Math.Tan(25 * Math.PI / 180);
            GL.MatrixMode(MatrixMode.Projection);
            GL.LoadIdentity();
            GL.Frustum(-top * 4 / 3, top * 4 / 3, -top, top, Near, 40);
        }
    }
}
