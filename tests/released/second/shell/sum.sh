# uses part
. "$1/part.sh"
echo $(($(cat) + one))
