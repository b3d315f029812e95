package demo;
import com.jogamp.opengl.*;

public class Jogl implements GLEventListener {
    private static final float FOV = 50f;
    private final GLU glu = new GLU();
    private float[] eye = new float[] {1f, 2f, 8f};
    private int turn;

    public static void main(String[] args) {
        GLCanvas canvas = new GLCanvas();
        canvas.addGLEventListener(new Jogl());
        canvas.setSize(800, 600);
    }

    @Override
    public void display(GLAutoDrawable drawable) {
        final GL2 gl = drawable.getGL().getGL2();
        gl.glLoadIdentity();
        glu.gluLookAt(eye[0], eye[1], eye[2], eye[0], eye[1], eye[2] - 1, 0, 1, 0);
        gl.glTranslatef(0.5f, 1, -1);
        gl.glRotatef(turn + 20, 0, 1, 0);
        glut.glutSolidCube(1f);
    }

    @Override
    public void reshape(GLAutoDrawable drawable, int x, int y, int width, int height) {
        GL2 gl = drawable.getGL().getGL2();
        if (height <= 0) height = 1;
        gl.glViewport(x, y, width, height);
        gl.glMatrixMode(GL2.GL_PROJECTION);
        gl.glLoadIdentity();
        glu.gluPerspective(FOV, (float) width / height, 0.5, 40.0);
        gl.glMatrixMode(GLMatrixFunc.GL_MODELVIEW);
    }
}
