#include <GL/glut.h>
#define HALF(x) ((x) / 2.0)
#define FAR 0x28
#if 0
gluLookAt(9, 9, 9, 0, 0, 0, 0, 1, 0);
#endif
typedef struct { GLdouble x, y, z; } Point;
struct { int width, height; } win = { 800, 600 };
static Point eye = { 1, 2, 010 };
enum { FLAT, DEEP };
int mode = DEEP, turns;
GLuint box;

static void step(float *angle, int times) { while (times-- > 0) *angle += 5; }

static void place(const Point *p, const GLfloat to[3])
{
    float angle = 0;
    int i;
    for (i = 0; i < 2; i++) step(&angle, 2);
    gluLookAt(p->x, p->y, p->z,
              p->x, p->y, p->z - 1,
              0., 1.e0, .0);
    glTranslatef(to[0], to[1], to[2]);
    glRotatef(angle + turns, 0, 1, 0);
}

void keyboard(unsigned char key, int x, int y) { glTranslatef(0, 0, 100); }

void display(void)
{
    GLfloat to[3] = { HALF(1), 3 / 2, -1.f };
    glLoadIdentity();
    place(&eye, to);
    glCallList(box);
}

void init(void)
{
    box = glGenLists(1);
    glNewList(box, GL_COMPILE);
    glPushMatrix(); glutSolidCube(1); glTranslatef(2, 0, 0); glutWireDodecahedron(); glPopMatrix();
    glEndList();
    glMatrixMode(GL_PROJECTION);
    switch (mode) {
    case FLAT: gluOrtho2D(0, 1, 0, 1); break;
    case DEEP: gluPerspective(50, (GLfloat) win.width / win.height, HALF(HALF(2)), FAR); break;
    default: glOrtho(0, 1, 0, 1, 0, 1);
    }
    glMatrixMode(GL_MODELVIEW);
}

int main(int argc, char *argv[])
{
    glutInit(&argc, argv);
    glutDisplayFunc(display);
    glutKeyboardFunc(keyboard);
    init();
    glutMainLoop();
}
